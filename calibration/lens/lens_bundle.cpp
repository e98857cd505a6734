#include "calibration/lens/lens_bundle.h"

#include <Eigen/Cholesky>
#include <ceres/crs_matrix.h>
#include <ceres/iteration_callback.h>
#include <ceres/loss_function.h>
#include <ceres/manifold.h>
#include <ceres/normal_prior.h>
#include <ceres/problem.h>
#include <ceres/solver.h>
#include <glog/logging.h>

namespace penumbra {
namespace {

constexpr int warpTerms = 14;

/// How a point of the board moves with each number of the board's shape.
using ShapeBasis = Eigen::Matrix<double, 3, Eigen::Dynamic, 0, 3, warpTerms>;

/// The place runs from -1 to 1 each way.
ShapeBasis shapeBasis(BoardShape shape, const Vec2d& place, double aspect) {
    if (shape == BoardShape::Free) {
        return Eigen::Matrix3d::Identity();
    }
    ShapeBasis basis = ShapeBasis::Zero(3, warpTerms);
    int term = 0;
    for (int degree = 2; degree <= 4; ++degree) {
        for (int power = 0; power <= degree; ++power) {
            basis(2, term++) = std::pow(place.x(), power) * std::pow(place.y(), degree - power);
        }
    }
    basis.col(term) << place.x() * aspect, -place.y(), 0;
    basis.col(term + 1) << place.y(), place.x() * aspect, 0;
    return basis.leftCols(shape == BoardShape::Flat ? 0 : shape == BoardShape::Bowed ? 3 : warpTerms);
}

/// A change to a pose: a turn about the board's middle, as the vector part of a quaternion whose real part is 1, and
/// a shift.
using PoseChange = Eigen::Vector<double, 6>;

Eigen::Quaterniond turnOf(const PoseChange& change) {
    return Eigen::Quaterniond(1, change[0], change[1], change[2]).normalized();
}

Eigen::Matrix3d crossingWith(const Vec3d& v) {
    return (Eigen::Matrix3d() << 0, -v.z(), v.y(), v.z(), 0, -v.x(), -v.y(), v.x(), 0).finished();
}

/// Takes the lens, a change to the pose and, unless the board is flat, a change to its shape. The chain rule is applied
/// by hand, which is several times faster than dual numbers as wide as all three.
class BoardPointCost : public ceres::CostFunction {
public:
    BoardPointCost(const LensBundle& bundle, const BundleView& view, const BoardPoint& point, const ShapeBasis& basis)
        : bundle_(bundle), view_(view), point_(point), basis_(basis) {
        set_num_residuals(2);
        *mutable_parameter_block_sizes() = {9, 6};
        if (basis.cols() > 0) {
            mutable_parameter_block_sizes()->push_back(static_cast<int>(basis.cols()));
        }
    }

    bool Evaluate(const double* const* values, double* residuals, double** jacobians) const override {
        const PoseChange change(values[1]);
        Vec3d onBoard = bundle_.pointsM[point_.index];
        if (basis_.cols() > 0) {
            onBoard += basis_.lazyProduct(Eigen::VectorXd::Map(values[2], basis_.cols()));
        }
        const Eigen::Matrix3d rotation = turnOf(change) * view_.cameraFromBoard.linear();
        const Vec3d turned = rotation * onBoard;
        const ProjectedPoint projected =
            projectWithDerivatives(bundle_.lens.model, LensNumbers(values[0]),
                                   turned + view_.cameraFromBoard.translation() + change.tail<3>());
        Vec2d::Map(residuals) = projected.pixel - point_.pixel;
        if (jacobians != nullptr) {
            using Rows = Eigen::Matrix<double, 2, Eigen::Dynamic, Eigen::RowMajor>;
            const Eigen::Matrix3d spin = (Eigen::Matrix3d::Identity() + crossingWith(change.head<3>())) * 2 /
                                         (1 + change.head<3>().squaredNorm());
            Rows::Map(jacobians[0], 2, 9) = projected.byLens;
            Rows::Map(jacobians[1], 2, 6) << -projected.byPoint * crossingWith(turned) * spin, projected.byPoint;
            if (basis_.cols() > 0) {
                Rows::Map(jacobians[2], 2, basis_.cols()) = (projected.byPoint * rotation).eval().lazyProduct(basis_);
            }
        }
        return projected.pixel.allFinite();
    }

private:
    const LensBundle& bundle_;
    const BundleView& view_;
    const BoardPoint& point_;
    const ShapeBasis& basis_;
};

class BundleProblem : public ceres::IterationCallback {
public:
    BundleProblem(const LensBundle& bundle, const BundleOptions& options)
        : lens_(numbersOf(bundle.lens)), poses_(bundle.views.size(), PoseChange::Zero()), rough_(options.rough) {
        problem_.AddParameterBlock(lens_.data(), 9);
        if (options.rough) {
            problem_.SetManifold(lens_.data(), new ceres::SubsetManifold(9, {2, 3, 5, 6, 7, 8}));
        }
        const Vec2d halfM = -bundle.printedM.front();
        for (const Vec2d& place : bundle.printedM) {
            bases_.push_back(shapeBasis(bundle.shape, place.cwiseQuotient(halfM), halfM.x() / halfM.y()));
        }
        const Eigen::Index terms = bases_.front().cols();
        shapes_.assign(bundle.shape == BoardShape::Free ? bases_.size() : 1, Eigen::VectorXd::Zero(terms));
        ceres::LossFunction* loss = options.robustPx > 0 ? new ceres::CauchyLoss(options.robustPx) : nullptr;
        for (std::size_t v = 0; v < bundle.views.size(); ++v) {
            for (const BoardPoint& point : bundle.views[v].points) {
                std::array blocks{lens_.data(), poses_[v].data(), shapeAt(point.index).data()};
                problem_.AddResidualBlock(new BoardPointCost(bundle, bundle.views[v], point, bases_[point.index]), loss,
                                          blocks.data(), terms > 0 ? 3 : 2);
            }
        }
        // Too weak to bend the board, this only holds what the views leave open, such as its scale.
        for (std::size_t i = 0; i < shapes_.size() && terms > 0; ++i) {
            const ceres::Matrix stiffness = ceres::Matrix::Identity(terms, terms) / halfM.norm();
            problem_.AddResidualBlock(new ceres::NormalPrior(stiffness, shapes_[i]), nullptr, shapes_[i].data());
        }
    }

    void solve(LensBundle& bundle, const Progress& progress) {
        // Ceres logs a warning for each step that it has to take again, which poor views make common.
        [[maybe_unused]] static const int logLevel = FLAGS_minloglevel = google::GLOG_ERROR;
        stop_ = progress.stop;
        ceres::Solver::Options options;
        options.linear_solver_type = ceres::DENSE_SCHUR;
        options.logging_type = ceres::SILENT;
        options.max_num_iterations = 60;
        options.function_tolerance = rough_ ? 1e-2 : 1e-5;
        options.initial_trust_region_radius = rough_ ? 1e4 : 1e8;
        options.callbacks = {this};
        options.linear_solver_ordering = std::make_shared<ceres::ParameterBlockOrdering>();
        std::vector<double*> blocks;
        problem_.GetParameterBlocks(&blocks);
        for (double* block : blocks) {
            options.linear_solver_ordering->AddElementToGroup(block, problem_.ParameterBlockSize(block) == 6 ? 0 : 1);
        }
        ceres::Solver::Summary summary;
        ceres::Solve(options, &problem_, &summary);
        progress.throwIfCancelled();
        store(bundle);
    }

    LensCovariance covariance() {
        ceres::Problem::EvaluateOptions options;
        problem_.GetParameterBlocks(&options.parameter_blocks);
        std::iter_swap(options.parameter_blocks.begin(), std::ranges::find(options.parameter_blocks, lens_.data()));
        ceres::CRSMatrix jacobian;
        if (!problem_.Evaluate(options, nullptr, nullptr, nullptr, &jacobian)) {
            return LensCovariance::Constant(std::numeric_limits<double>::infinity());
        }
        Eigen::MatrixXd normal = Eigen::MatrixXd::Zero(jacobian.num_cols, jacobian.num_cols);
        for (int row = 0; row < jacobian.num_rows; ++row) {
            for (int i = jacobian.rows[row]; i < jacobian.rows[row + 1]; ++i) {
                for (int j = jacobian.rows[row]; j < jacobian.rows[row + 1]; ++j) {
                    normal(jacobian.cols[j], jacobian.cols[i]) += jacobian.values[i] * jacobian.values[j];
                }
            }
        }
        // What the views do not fix comes out huge, where Ceres's own covariance would fail.
        normal.diagonal() = normal.diagonal().array() * (1 + 1e-13) + 1e-13;
        return normal.ldlt().solve(Eigen::MatrixXd::Identity(normal.rows(), 9)).topRows<9>();
    }

    ceres::CallbackReturnType operator()(const ceres::IterationSummary& /*summary*/) override {
        return stop_.stop_requested() ? ceres::SOLVER_TERMINATE_SUCCESSFULLY : ceres::SOLVER_CONTINUE;
    }

private:
    Eigen::VectorXd& shapeAt(std::size_t index) { return shapes_[shapes_.size() == 1 ? 0 : index]; }

    void store(LensBundle& bundle) {
        Lens& lens = bundle.lens;
        lens = {lens.width,
                lens.height,
                lens_[0],
                lens_[1],
                lens_[2],
                lens_[3],
                {lens_[4], lens_[5], lens_[6], lens_[7], lens.model == LensModel::Fisheye ? 0 : lens_[8]},
                lens.model};
        for (std::size_t v = 0; v < poses_.size(); ++v) {
            Pose& pose = bundle.views[v].cameraFromBoard;
            pose.linear() = turnOf(poses_[v]) * pose.linear();
            pose.translation() += poses_[v].tail<3>();
        }
        for (std::size_t i = 0; i < bases_.size(); ++i) {
            bundle.pointsM[i] += bases_[i].lazyProduct(shapeAt(i));
        }
    }

    LensNumbers lens_;
    std::vector<PoseChange> poses_;
    std::vector<ShapeBasis> bases_;
    std::vector<Eigen::VectorXd> shapes_; ///< one for each point of a free board, else one in all
    bool rough_;
    std::stop_token stop_;
    ceres::Problem problem_;
};

} // namespace

std::vector<double> LensBundle::errorsPx(const BundleView& view) const {
    std::vector<double> errors;
    errors.reserve(view.points.size());
    for (const BoardPoint& point : view.points) {
        errors.push_back(residualPx(view, point).norm());
    }
    return errors;
}

std::vector<double> LensBundle::errorsPx() const {
    std::vector<double> errors;
    for (const BundleView& view : views) {
        std::ranges::copy(errorsPx(view), std::back_inserter(errors));
    }
    return errors;
}

int LensBundle::unknownCount() const {
    // A free board's place, turn and scale are not unknowns of its own.
    const auto ofShape = shape == BoardShape::Free ? 3 * std::ssize(pointsM) - 7 : shapeBasis(shape, {1, 1}, 1).cols();
    return static_cast<int>(9 + 6 * std::ssize(views) + ofShape);
}

void adjustBundle(LensBundle& bundle, const BundleOptions& options, const Progress& progress) {
    BundleProblem(bundle, options).solve(bundle, progress);
}

LensCovariance unitCovariance(const LensBundle& bundle) {
    return BundleProblem(bundle, {}).covariance();
}

} // namespace penumbra
