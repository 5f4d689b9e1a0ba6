package seaskin.flux;

/**
 * COARE 3.6 at one point in double precision, iterated to its end, at 45 degrees and 1013.25 hPa.
 */
record PlainBulk(double stress, double sensible, double latent) {
  private static final double G = 9.8062;

  private static double saturation(double celsius, double pascals) {
    return 611.21 * (1.0007 + 3.46e-8 * pascals) * Math.exp(17.502 * celsius / (celsius + 240.97));
  }

  private static double specific(double vapour, double pascals) {
    return 0.622 * vapour / (pascals - 0.378 * vapour);
  }

  /** Takes temperatures in degrees Celsius, and the air's state at one height in metres. */
  static PlainBulk of(double wind, double air, double relative, double skin, double height) {
    double aloft = 101_325 - 12.5 * height;
    double humidity = specific(relative * saturation(air, aloft), aloft);
    double density = aloft / (287.1 * (air + 273.15) * (1 + 0.61 * humidity));
    double viscosity =
        1.326e-5 * (1 + 6.542e-3 * air + 8.301e-6 * air * air - 4.84e-9 * air * air * air);
    double warmer = air + G / 1004.67 * height - skin;
    double moister = humidity - specific(0.98 * saturation(skin, 101_325), 101_325);
    double lighter = G * (warmer * (1 + 0.61 * humidity) / (air + 273.15) + 0.61 * moister);

    double speed = Math.hypot(wind, 0.5);
    double friction = 0.035 * speed;
    double charnock = 0.011;
    double zeta = 0;
    double transfer = 0;
    for (int pass = 0; pass < 100; pass++) {
      double roughness =
          Math.max(
              0.055 * viscosity / friction,
              charnock * friction * friction / G + 0.11 * viscosity / friction);
      double scalarRoughness =
          Math.min(1.6e-4, 5.8e-5 * Math.pow(roughness * friction / viscosity, -0.72));
      friction = 0.4 * speed / (Math.log(height / roughness) - StabilityFunctions.wind(zeta));
      transfer = 0.4 / (Math.log(height / scalarRoughness) - StabilityFunctions.scalar(zeta));
      double buoyancyFlux = -friction * transfer * lighter;
      speed = Math.hypot(wind, buoyancyFlux > 0 ? 1.2 * Math.cbrt(600 * buoyancyFlux) : 0.2);
      zeta = 0.4 * height * transfer * lighter / (friction * friction);
      charnock =
          0.0017 * Math.min(19, friction / 0.4 * wind / speed * Math.log(10 / roughness)) - 0.005;
    }
    double exchange = density * friction * transfer;
    return new PlainBulk(
        density * friction * friction * wind / speed,
        exchange * 1004.67 * warmer,
        exchange * (2.501e6 - 2370 * skin) * moister);
  }
}
