#include "calibration/rig/rig_start.h"

#include <opencv2/calib3d.hpp>

#include <algorithm>
#include <random>

namespace penumbra {
namespace {

/// An observation as a line in the frame of the head's base.
struct BaseRay {
    Vec3d origin;
    Vec3d direction;
    Vec3d inWorld; ///< the fixpoint that lies on it
};

using RayTriple = std::array<BaseRay, 3>;

/// The place of a base that is turned so, at which the rays pass nearest to their fixpoints.
Pose placedBase(const Eigen::Matrix3d& worldFromBase, const RayTriple& rays) {
    Eigen::Matrix3d normal = Eigen::Matrix3d::Zero();
    Vec3d sum = Vec3d::Zero();
    for (const BaseRay& ray : rays) {
        const Vec3d along = worldFromBase * ray.direction;
        const Eigen::Matrix3d across = Eigen::Matrix3d::Identity() - along * along.transpose();
        normal += across;
        sum += across * (ray.inWorld - worldFromBase * ray.origin);
    }
    Pose pose = Pose::Identity();
    pose.linear() = worldFromBase;
    pose.translation() = normal.inverse() * sum;
    return pose;
}

/// Each is a `worldFromBase`. The rays are taken to start at one point.
std::vector<Eigen::Matrix3d> threePointTurns(const RayTriple& rays) {
    // OpenCV wants pixels, so the rays go through a camera that looks among them.
    const Vec3d middle = rays[0].direction + rays[1].direction + rays[2].direction;
    const Eigen::Matrix3d viewFromBase = aimedCameraFromWorld(Vec3d::Zero(), panTiltOf(middle)).linear();
    const double side = (rays[1].inWorld - rays[0].inWorld).norm();
    std::vector<cv::Point3d> points;
    std::vector<cv::Point2d> pixels;
    for (const BaseRay& ray : rays) {
        const Vec3d inView = viewFromBase * ray.direction;
        if (!(inView.z() > 0.05) || side == 0) {
            return {};
        }
        const Vec3d point = (ray.inWorld - rays[0].inWorld) / side;
        points.emplace_back(point.x(), point.y(), point.z());
        pixels.emplace_back(inView.x() / inView.z(), inView.y() / inView.z());
    }
    std::vector<cv::Mat> turns;
    std::vector<cv::Mat> shifts;
    cv::solveP3P(points, pixels, cv::Matx33d::eye(), cv::noArray(), turns, shifts, cv::SOLVEPNP_AP3P);
    std::vector<Eigen::Matrix3d> found;
    for (const cv::Mat& turn : turns) {
        const Vec3d axis(turn.ptr<double>());
        found.emplace_back(Eigen::AngleAxisd(-axis.norm(), axis.normalized()) * viewFromBase);
    }
    return found;
}

double startCost(const Pose& worldFromBase, const std::vector<BaseRay>& rays, double slackDeg) {
    const Pose baseFromWorld = worldFromBase.inverse();
    double cost = 0;
    for (const BaseRay& ray : rays) {
        const Vec3d miss = (baseFromWorld * ray.inWorld - ray.origin).normalized() - ray.direction;
        cost += std::log1p((miss / radians(slackDeg)).squaredNorm());
    }
    return cost;
}

RigVector unknownsOfBase(const Pose& worldFromBase, const Head& onBase, bool fixedCamera) {
    using U = RigUnknown;
    RigVector x = RigVector::Zero();
    x.segment<3>(U::Position) = worldFromBase.translation();
    if (fixedCamera) {
        const Eigen::Matrix3d worldFromCamera = (worldFromBase * onBase.cameraFromWorld({}).inverse()).linear();
        const PanTilt aim = panTiltOf(worldFromCamera.col(2));
        const Vec3d right = aimedCameraFromWorld(Vec3d::Zero(), aim) * worldFromCamera.col(0);
        x[U::PanZero] = aim.panDeg;
        x[U::TiltZero] = aim.tiltDeg;
        x[U::Roll] = degrees(std::atan2(right.y(), right.x()));
        return x;
    }
    const Eigen::Matrix3d turn = worldFromBase.linear();
    x[U::LeanX] = degrees(std::asin(std::clamp(-turn(1, 2), -1.0, 1.0)));
    x[U::LeanY] = degrees(std::atan2(turn(0, 2), turn(2, 2)));
    x[U::PanZero] = degrees(std::atan2(-turn(1, 0), turn(1, 1)));
    x[U::TiltZero] = onBase.tiltZeroDeg;
    x[U::Roll] = onBase.cameraRollDeg;
    return x;
}

} // namespace

std::vector<RigStart> rigStarts(const RigProblem& problem, const RigMounting& mounting) {
    constexpr int triples = 40;
    const Head onBase{.tiltZeroDeg = mounting.meanTiltDeg - problem.meanReading().tiltDeg,
                      .cameraRollDeg = mounting.rollDeg};
    std::vector<BaseRay> rays;
    for (const RigObservation& seen : problem.observations) {
        const Pose baseFromCamera = onBase.cameraFromWorld(seen.reading).inverse();
        rays.push_back({baseFromCamera.translation(), baseFromCamera.linear() * problem.lens.ray(seen.pixel),
                        seen.point.position});
    }
    std::vector<std::pair<double, Pose>> tried;
    std::mt19937 engine(1);
    for (int i = 0; i < triples; ++i) {
        RayTriple triple;
        std::sample(rays.begin(), rays.end(), triple.begin(), 3, engine);
        std::vector<Eigen::Matrix3d> turns = threePointTurns(triple);
        // Rays from places far apart mislead the three-point method, but a tracker that travels has a level frame.
        if (triple[0].origin != triple[1].origin || triple[0].origin != triple[2].origin) {
            for (int panDeg = i % 10; panDeg < 360; panDeg += 10) {
                turns.emplace_back(Eigen::AngleAxisd(radians<double>(panDeg), Vec3d::UnitZ()));
            }
        }
        for (const Eigen::Matrix3d& turn : turns) {
            const Pose worldFromBase = placedBase(turn, triple);
            if (const double cost = startCost(worldFromBase, rays, mounting.slackDeg); std::isfinite(cost)) {
                tried.emplace_back(cost, worldFromBase);
            }
        }
    }
    std::ranges::sort(tried, {}, [](const auto& each) { return each.first; });
    std::vector<RigStart> starts;
    for (const auto& [cost, worldFromBase] : tried) {
        const Eigen::AngleAxisd fromBest(worldFromBase.linear() * tried.front().second.linear().transpose());
        if (starts.empty() || (starts.size() == 1 && fromBest.angle() > radians(15.0))) {
            starts.push_back({unknownsOfBase(worldFromBase, onBase, problem.fixedCamera), cost});
        }
    }
    return starts;
}

} // namespace penumbra
