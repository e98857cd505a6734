// The camera's response, as in core/response.cpp. CURVE is the number of a Response::Curve.
uniform float curveParameter;

// With EIGHT_BITS, polynomials stand in for sRGB's powers. They are right to a tenth of a level.
vec3 decoded(vec3 value) {
#if CURVE == 0 && defined(EIGHT_BITS)
    vec3 u = (value + 0.055) * (1.0 / 1.055);
    vec3 s = sqrt(u);
    vec3 power = u * u * (0.05553102 + s * (1.17857964 + s * (-0.33002406 + s * 0.09619921)));
    return mix(power, value * (1.0 / 12.92), lessThanEqual(value, vec3(0.04045)));
#elif CURVE == 0
    return mix(pow((value + 0.055) / 1.055, vec3(2.4)), value / 12.92, lessThanEqual(value, vec3(0.04045)));
#elif CURVE == 2
    return pow(max(value, 1e-12), vec3(curveParameter));
#elif CURVE == 3
    return -log(max(1.0 - value, 7.6e-6)) / curveParameter;
#else
    return value;
#endif
}

vec3 encoded(vec3 radiance) {
    vec3 x = max(radiance, 1e-20); // pow is undefined at 0 and below
#if CURVE == 0 && defined(EIGHT_BITS)
    vec3 s = sqrt(sqrt(min(x, 2.0)));
    vec3 root = -0.06522692 + s * (0.2004953 + s * (1.11207234 + s * (-0.32484971 + s * 0.07756352)));
    return mix(root, 12.92 * x, lessThanEqual(x, vec3(0.0031308)));
#elif CURVE == 0
    return mix(1.055 * pow(x, vec3(1.0 / 2.4)) - 0.055, 12.92 * x, lessThanEqual(x, vec3(0.0031308)));
#elif CURVE == 2
    return pow(x, vec3(1.0 / curveParameter));
#elif CURVE == 3
    return 1.0 - exp(-curveParameter * x);
#else
    return x;
#endif
}

// The power to which a level is raised to give a radiance, for the curves that are one.
float curvePower() {
    return CURVE == 0 ? 2.4 : CURVE == 2 ? curveParameter : 1.0;
}
