package jointpeaks.learn;

/** Features, and the interval that a prediction from them should fall in. Either limit may be infinite. */
record Target(double[] features, double lower, double upper) {}
