package seaskin.diurnal;

/**
 * The constants of scheme {@code best} that were fitted to measurements, by {@code BestFit} in the
 * test sources.
 *
 * @param neutralMixing the mixing length in neutral water over that of the law of the wall
 * @param hiddenShear the velocity difference that waves and eddies add to the current's, over u*
 * @param background the least diffusivity, m2/s
 * @param currentLife the time in which the current fades at the equator, s
 * @param rotation the rate at which the current turns from the wind and fades, over f
 * @param saunders the thickness of the skin in viscous lengths
 */
public record BestConstants(
    double neutralMixing,
    double hiddenShear,
    double background,
    double currentLife,
    double rotation,
    double saunders) {
  public static final BestConstants FITTED = new BestConstants(22, 2.9, 8.4e-6, 38_000, 2.3, 4.4);
}
