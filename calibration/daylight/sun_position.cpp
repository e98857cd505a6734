#include "calibration/daylight/sun_position.h"

#include <cmath>

// The formulae are Meeus's for the sun, with the largest pulls of the moon, Venus and Jupiter.
namespace penumbra {
namespace {

constexpr double j2000UnixSeconds = 946728000;
/// How far the planets' clock runs ahead of UTC in our day. A minute's error moves the sun by 0.0007 degrees.
constexpr double terrestrialLeadSeconds = 69;

double sinDeg(double angleDeg) {
    return std::sin(radians(angleDeg));
}

double cosDeg(double angleDeg) {
    return std::cos(radians(angleDeg));
}

/// On the ecliptic, from the mean equinox of the date, with aberration.
double solarLongitudeDeg(double centuries) {
    const double t = centuries;
    const double anomaly = 357.52911 + t * (35999.05029 - 0.0001537 * t);
    const double centre = (1.914602 - t * (0.004817 + 0.000014 * t)) * sinDeg(anomaly) +
                          (0.019993 - 0.000101 * t) * sinDeg(2 * anomaly) + 0.000289 * sinDeg(3 * anomaly);
    const double since1900 = t + 1;
    const double pulls =
        0.00134 * cosDeg(153.23 + 22518.7541 * since1900) + 0.00154 * cosDeg(216.57 + 45037.5082 * since1900) +
        0.00200 * cosDeg(312.69 + 32964.3577 * since1900) + 0.00179 * sinDeg(350.74 + 445267.1142 * since1900) +
        0.00178 * sinDeg(231.19 + 20.20 * since1900);
    return 280.46646 + t * (36000.76983 + 0.0003032 * t) + centre + pulls - 0.00569;
}

/// Saemundsson's. It dies away below the horizon, where the formula fails, so that the sun never jumps.
double refractionDeg(double elevationDeg, const Air& air) {
    constexpr double settingDeg = -0.8333;
    const double at = std::max(elevationDeg, settingDeg);
    const double standard = 1.02 / 60 / std::tan(radians(at + 10.3 / (at + 5.11)));
    return std::max(standard, 0.0) * air.pressureMbar / 1010 * 283 / (273 + air.temperatureC) *
           std::clamp(1 + (elevationDeg - settingDeg), 0.0, 1.0);
}

} // namespace

SunPosition sunPosition(double unixSeconds, const GeoPlace& place, const Air& air) {
    const double days = (unixSeconds - j2000UnixSeconds) / 86400;
    const double centuries = (days + terrestrialLeadSeconds / 86400) / 36525;
    const double moonsNode = 125.04452 - 1934.136261 * centuries;
    const double nutationDeg = -0.00478 * sinDeg(moonsNode);
    const double obliquity = 23.439291 - 0.0130042 * centuries + 0.00256 * cosDeg(moonsNode);
    const double longitude = solarLongitudeDeg(centuries) + nutationDeg;
    const double siderealDeg = 280.46061837 + 360.98564736629 * days + 0.000387933 * centuries * centuries +
                               nutationDeg * cosDeg(obliquity) + place.longitudeDeg;

    const Vec3d equatorial(cosDeg(longitude), cosDeg(obliquity) * sinDeg(longitude),
                           sinDeg(obliquity) * sinDeg(longitude));
    const Vec3d fromMeridian = Eigen::AngleAxisd(-radians(siderealDeg), Vec3d::UnitZ()) * equatorial;
    const double east = fromMeridian.y();
    const double north = cosDeg(place.latitudeDeg) * fromMeridian.z() - sinDeg(place.latitudeDeg) * fromMeridian.x();
    const double up = sinDeg(place.latitudeDeg) * fromMeridian.z() + cosDeg(place.latitudeDeg) * fromMeridian.x();

    constexpr double parallaxDeg = 0.00244;
    const double level = std::hypot(east, north);
    const double elevationDeg = degrees(std::atan2(up, level)) - parallaxDeg * level;
    return {std::fmod(degrees(std::atan2(east, north)) + 360, 360), elevationDeg + refractionDeg(elevationDeg, air)};
}

Vec3d sunDirection(double unixSeconds, const GeoPlace& place) {
    const SunPosition sun = sunPosition(unixSeconds, place);
    return directionOf({sun.azimuthDeg + place.northDeg, sun.elevationDeg});
}

} // namespace penumbra
