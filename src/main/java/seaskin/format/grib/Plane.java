package seaskin.format.grib;

import java.util.List;
import java.util.Map;
import seaskin.format.storage.VariableDeclaration;

/** A grid's dimensions and coordinates. Equal planes have the same points in the same order. */
interface Plane {
  List<String> dimensions();

  int[] shape();

  double[] latitudes();

  double[] longitudes();

  default List<VariableDeclaration> coordinates() {
    return List.of(
        coordinate("latitude", latitudes(), "degrees_north"),
        coordinate("longitude", longitudes(), "degrees_east"));
  }

  private VariableDeclaration coordinate(String name, double[] values, String units) {
    boolean axis = dimensions().contains(name);
    return VariableDeclaration.inMemory(
        name,
        axis ? List.of(name) : dimensions(),
        axis ? new int[] {values.length} : shape(),
        values,
        Map.of("standard_name", name, "units", units));
  }
}
