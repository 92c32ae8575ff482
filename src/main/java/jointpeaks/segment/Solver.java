package jointpeaks.segment;

import java.util.List;
import java.util.Optional;

/** Finds a problem's models. Solvers hold no state, so threads may share one. */
public sealed interface Solver permits ExactSolver, JointZoom {
    /** A model for each number of peaks from 1 on that has one, in order. */
    List<JointModel> allModels(Problem problem);

    /** The model that a penalty per peak selects; empty where that is the model with no peak. */
    Optional<JointModel> selectedModel(Problem problem, double penalty);
}
