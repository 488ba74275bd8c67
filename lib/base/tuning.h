/* The library's tuning constants, each with its reason. None has a unit.
 *
 * Limits and defaults that the public headers promise are in limits.h. Guards against rounding,
 * and the factors by which a search grows, stay where they are used. */
#ifndef MPX_TUNING_H
#define MPX_TUNING_H

/* ---- Warnings ----------------------------------------------------------------------------------
 * docs/warnings.md states these, and tests/thresholds has a model on each side of each. */

/* Cells in the longest span. With fewer, the deflection of the web and hexagonal cores can err by
 * more than 5 %. */
#define MPX_FEWEST_CELLS 10

/* Radians. The von Karman beam's deflection is 2 % too large there, and the error grows as the
 * square of the rotation. */
#define MPX_LARGEST_ROTATION 0.2

/* A nonlinear lattice with this margin counts as buckled. A buckled member sheds its load, so the
 * margin of such a state stays just above 1. */
#define MPX_BUCKLED_MARGIN 1.05

/* The margin is not sought above this, where it decides no design. */
#define MPX_MARGIN_LIMIT 100

/* The beam's largest deflection against the lattice's. The published beams are within 3 %. */
#define MPX_LARGEST_DEFLECTION_ERROR 0.05

/* The same at any cell boundary, over the largest deflection. The largest deflections can agree
 * while their signs differ, or while another span is far too stiff. */
#define MPX_LARGEST_SHAPE_ERROR 0.1

/* The lattice's largest deflection anywhere, over the largest at a section. The published beams
 * stay below 1.03. */
#define MPX_LARGEST_LOCAL_DEFLECTION 1.1

/* In a tie or a column, a deflection below this share of the change in length is not the answer
 * that matters, and is not compared. */
#define MPX_SHARE_OF_STRETCH 0.1

/* The same where the joints mainly turn: a share of their rotation times the cell length. */
#define MPX_SHARE_OF_TURN 0.01

/* The same for a member's deflection under heat: this many times the free growth of the cell's
 * height. Each face moves by half of that growth, which then stays well within
 * MPX_LARGEST_LOCAL_DEFLECTION. */
#define MPX_THERMAL_GROWTHS 10

/* A bearing's pull, over the largest vertical reaction. A bearing that lets go of less changes the
 * answer by about as little. */
#define MPX_LARGEST_PULL 0.01

/* That reaction counts as at least this share of any along the beam. In a column, the vertical ones
 * are only what the iterations leave. */
#define MPX_SHARE_OF_THRUST 0.01

/* A reaction force against the lattice's, over the largest reaction. The published beams are within
 * 3 %, but a face that sags between pins can double their pull at the same deflection. */
#define MPX_LARGEST_REACTION_ERROR 0.1

/* The estimated peak stress without a support's rigid section, over the peak stress with it. Under
 * a point load the corrugated core has 21 and the hexagonal one 1.7, which need the warning. The
 * web and Y-frame cores stay near 1, and do not. */
#define MPX_LARGEST_HIDDEN_STRESS 1.07

/* The lattice's first buckling factor over the beam's. In the published columns the two are within
 * 1 % where the mode is global, and the lattice's is at least 10 % lower where it is local. */
#define MPX_LOW_BUCKLING_RATIO 0.95

/* The same ratio is high where the beam is compressed over less than a cell, and buckles in shear
 * as no lattice does. */
#define MPX_HIGH_BUCKLING_RATIO 1.1

/* The lattice's frequency over the beam's. It passes the corrugated beam's third mode (0.95), and
 * stops its fourth (0.73), in which the faces vibrate between the joints. */
#define MPX_LOW_VIBRATION_RATIO 0.9

/* k L is a member's wave number times the length of its elements. Warnings ask for the divisions
 * that give this value, at which a cubic element errs by 2 % in a buckling load and 1 % in a
 * frequency. */
#define MPX_RESOLVED_WAVE 2

/* At this k L, an element holds nearly half a wave of a mode. */
#define MPX_LARGEST_WAVE 3

/* At this k L in tension, an element's stress is about 5 % too high. */
#define MPX_LARGEST_TAUT_WAVE 4

/* When an arch has lost this share of its rise, linear theory is 7 % too stiff. */
#define MPX_RISE_LOST_LINEAR 0.05

/* When it has lost this share, a thin shallow arch carries three quarters of its snap-through
 * load. */
#define MPX_RISE_LOST_NONLINEAR 0.2

/* d log(compliance) / d log(load) above which a stable path counts as an imperfect bifurcation. A
 * bowed column reaches it at 95 % of its critical load. */
#define MPX_BIFURCATION_SHARPNESS 40

/* So does a path on which the compliance grows by this factor, however gently. A face that folds
 * under a point load has about 300. */
#define MPX_BIFURCATION_SOFTENING 100

/* The share by which joint zones would change an answer, as for the beam against the lattice. */
#define MPX_LARGEST_ZONE_EFFECT 0.05

/* A wall is thick if more than this share of it runs inside its neighbours. Even with joint zones,
 * a core that bends such walls is about 20 % softer than a solid mesh, or more. A re-entrant
 * honeycomb that zones bring within 10 % has 0.4. */
#define MPX_THICK_WALL_RUN 0.45

/* The share of a cell's energy in shear that may bend thick walls. A truss only stretches its
 * walls, and is right however thick they are. */
#define MPX_LARGEST_THICK_SHARE 0.1

/* Two points are merged if their gap is within both of these shares: of the thickest member that
 * ends or passes there, and of the cell's smaller side. The first takes in 16.7 for 16.667 beside a
 * thickness of 2. The second keeps the change in stiffness to a few tenths of a per cent. */
#define MPX_MERGE_OF_DEPTH 0.02
#define MPX_MERGE_OF_CELL 1e-3

/* No end moves by more than this share of its member's length or thickness. So a short link keeps a
 * length, and two foils that lie side by side stay apart. */
#define MPX_MERGE_OF_MEMBER 0.25

/* Overlapping members whose slopes differ by no more than this are parallel. Rounding tilts a
 * member less, and the first chord of a curve that leaves a face is steeper. */
#define MPX_PARALLEL_SLOPE 0.002

/* Up to this difference, about 6 degrees, one may still lie along the other. */
#define MPX_DOUBLED_SLOPE 0.1

/* The share by which rounding may falsify the softest stiffness of a factorised matrix. Beyond it,
 * the signs of the pivots cannot be trusted to tell whether the whole span is stable. */
#define MPX_FACTOR_ERROR_LIMIT 0.03

/* ---- Cells and meshes ----------------------------------------------------------------------- */

/* A scaled pivot is a pivot divided by its diagonal entry. With members of unit stiffness, those of
 * a cell are either near 1 or near rounding, so one below this shows a mechanism. */
#define MPX_CELL_MECHANISM_PIVOT 1e-11

/* The same for a lattice. The scaled pivots of a sound one fall as the cube of its number of cells,
 * so this limit must lie close to rounding. */
#define MPX_LATTICE_MECHANISM_PIVOT 2e-13

/* A lattice that stores less than this share of a load's work is a mechanism too. A sound one
 * stores all of it, or some tenths if it is too slender for double precision. */
#define MPX_LEAST_STORED_WORK 0.01

/* Scaled pivots of a cell's real stiffness, and of C, below which too few digits are left. */
#define MPX_SMALLEST_CELL_PIVOT 1e-14
#define MPX_SMALLEST_C_PIVOT 1e-12

/* A cell with a smaller scaled pivot has its unit states corrected once for rounding. In any other
 * they are right to about 1e-12, and C, whose error is the square of theirs, to rounding. */
#define MPX_CORRECTED_CELL_PIVOT 1e-4

/* A cell with more free unknowns goes to CHOLMOD, whose ordering then pays for itself. */
#define MPX_MOST_DENSE_UNKNOWNS 128

/* The chords for each half turn of an arc, and for a thin arc from one joint to the next. Hinged at
 * both ends, which is the worst case, it is then within 0.4 % of the curve in stiffness. */
#define MPX_ARC_CHORDS 24

/* The chords in half a wave of a flute, for the same accuracy in GAs. More would cost time, and
 * digits in a long lattice. */
#define MPX_FLUTE_CHORDS 16

/* Points on a circle can be typed only to a few digits. So a point is on an arc if it is within
 * both of these shares of its centre line: of the cell's smaller side, and of the arc's depth. */
#define MPX_ARC_CAPTURE_OF_CELL 1e-3
#define MPX_ARC_CAPTURE_OF_DEPTH 0.1

/* A chain of small gaps may move a point by this many times MPX_MERGE_OF_CELL. */
#define MPX_LONGEST_MERGE 4

/* A wall that ends on a wall that has moved takes one more pass. Few cells need more than three. */
#define MPX_MERGE_PASSES 16

/* A member without a thickness may be a rigid link, whose stiffnesses say nothing of its size. So
 * it fills no more than this share of the cell's smaller side. */
#define MPX_THICKEST_UNSIZED 0.05

/* A member carries on from another if it turns by less than 30 degrees. */
#define MPX_CONTINUING_COSINE 0.866

/* A sliver is shorter than this share of the mean member, and this many times as stiff. It then
 * costs three digits or more, and is the first thing to mend if precision is lost. */
#define MPX_SLIVER_LENGTH 0.1
#define MPX_SLIVER_STIFFNESS 1000

/* The stiffness of a weld's rigid link along and across itself, over that of a wall as long as the
 * cell is high. Its give is about the inverse of this; more would cost digits in a long lattice. */
#define MPX_LINK_STIFFNESS 1000

/* Its EI over EA L^2, which makes it as rigid beside the bending of a short flat. */
#define MPX_LINK_BENDING 10

/* The fewest straight pieces that replace a load function in each cell. Each keeps its force and
 * moment, so this many resolve the bending of a face between its joints. */
#define MPX_LOAD_PIECES_PER_CELL 8

/* A load closer to a node than this share of a regular beam element gets no node of its own, since
 * so short an element would spoil the conditioning. */
#define MPX_SHORTEST_ELEMENT 1e-3

/* A regular node closer than this share of an element to a support or a load is left out, to keep
 * the elements of like size. */
#define MPX_NODE_CLEARANCE 0.1

/* A bearing closer to a joint than this share of a cell does not split its face, since so short a
 * member would spoil the conditioning. A coupling holds it in its exact place instead. */
#define MPX_SHORTEST_SPLIT 0.01

/* Nor does a wide bearing split a member within this share of its width from an earlier split.
 * Otherwise n bearings that overlap would each lie on n elements. */
#define MPX_SHORTEST_SPLIT_OF_WIDTH 0.1

/* Beside a bulkhead it must split the face. Below this share of a cell, rounding in the piece that
 * is left falsifies the buckling margin. */
#define MPX_SHORTEST_SPLIT_AT_BULKHEAD 1e-4

/* A coupling is exact, but its stiffness grows without bound as it nears a joint. It is limited to
 * this many times the EA / L of a cell's length of the face, which adds no measurable deflection.
 */
#define MPX_STIFFEST_COUPLING 1e4

/* Parts of an element over which the sag under a wide bearing is integrated. A load that begins
 * inside one puts a kink in the integrand, whose effect falls as the fourth power of this. */
#define MPX_SAG_PANELS 8

/* A frame element has one axial force, but a point load along it makes that force jump. Such a
 * member gets up to this many elements, none shorter than it is deep. */
#define MPX_AXIAL_LOAD_DIVISIONS 32

/* A load counts as such if its axial part exceeds this share of its vertical one, which passes over
 * a vertical load on a face that is nearly level. */
#define MPX_AXIAL_LOAD_SHARE 0.1

/* Points at which the axial force is averaged over a part of a member. */
#define MPX_AXIAL_FORCE_SAMPLES 8

/* The search of a lattice passes over elements that stay below this share of a joint's deflection.
 * It is far enough from 1 to leave the first of several equal deflections the winner. */
#define MPX_DEFLECTION_TO_BEAT 0.999999

/* Points tried along an element for its largest deflection, and halvings of their spacing around
 * each peak. That is right to about 1e-6 even at a corner, which a member that deforms in shear has
 * under a point load. */
#define MPX_DEFLECTION_SAMPLES 6
#define MPX_DEFLECTION_HALVINGS 18

/* In a member of one or two elements, a point between joints scales a mode only if it moves this
 * many times as far as any joint. A global mode then has its +1 at a joint, where users read it. */
#define MPX_LOCAL_MODE_RATIO 1.1

/* ---- Joint zones ---------------------------------------------------------------------------- */

/* Two members are in line if they turn by less than 40 degrees, whose cosine this is. That takes in
 * the chords at the crest of a tall flute. A real fold so shallow would have zones of less than a
 * tenth of its thickness. */
#define MPX_IN_LINE_COSINE 0.766

/* The cosine of 30 degrees. Walls that part at a narrower angle act as one deep member, so their
 * run counts twice towards MPX_THICK_WALL_RUN. */
#define MPX_NARROW_JOINT_COSINE 0.866

/* This share of a wall's run inside its neighbours is rigid in bending. A joint does deform, so all
 * of the run would be too stiff. */
#define MPX_RIGID_SHARE_OF_RUN 0.5

/* A zone is at most this share of its wall, so that the two leave a part that can bend. */
#define MPX_LONGEST_ZONE 0.45

/* A zone bends as much as this share of its wall would, and a shorter zone is left out. A wall is
 * then at most 0.06 % softer than with rigid zones, and stiffer ones would only cost digits. */
#define MPX_ZONE_FLEXIBILITY 1e-4

/* Where a zone ends within this share of its length from a node, no piece is cut between the two,
 * since so short a member would spoil the conditioning. */
#define MPX_ZONE_SLIVER 0.02

/* Halvings that find the run of a curved wall, to 1e-12 of the wall's length. */
#define MPX_RUN_HALVINGS 40

/* The strips across a wall in which its overlap is measured, which is then right to about 1 %. */
#define MPX_OVERLAP_FIBRES 16

/* ---- Linear algebra ------------------------------------------------------------------------- */

/* The most inner unknowns of a cell that is condensed. Its graph is a matrix of bits, which then
 * takes 2 MB. */
#define MPX_MOST_INNER_UNKNOWNS 4000

/* The most on its two edges, which a honeycomb of 40 rows has. The work on the chain grows as the
 * cube of this, and beyond it CHOLMOD's ordering of the whole lattice can be the faster. */
#define MPX_MOST_EDGE_UNKNOWNS 250

/* A pivot this many times its diagonal entry shows that LDL' has lost half its digits. */
#define MPX_PIVOT_GROWTH_LIMIT 1e8

/* With more unknowns than the first, the progress callback gets a chance to cancel between the
 * stages of the work on a matrix, and within our sparse LDL' after the second many updates of
 * entries. A pass over a lattice gives it one after the third many members. Each is some tens of
 * milliseconds of work, beside which the call costs nothing. */
#define MPX_UNKNOWNS_WITHOUT_POLLS 20000
#define MPX_UPDATES_PER_POLL 5000000
#define MPX_MEMBERS_PER_POLL 10000

/* A linear solution is refined until it changes by less than this, which is near rounding. Most
 * models need one step of conjugate gradients, and only the most slender need many. */
#define MPX_LINEAR_ACCURACY 1e-12
#define MPX_MAX_REFINEMENTS 200

/* ---- Static analysis ------------------------------------------------------------------------ */

/* A force below this share of the sum of all loads and reactions is taken to be rounding, so that
 * it buckles nothing. */
#define MPX_FORCE_NOISE 1e-9

/* A state is refused if its reactions miss the loads by more than this share of that sum (or the
 * solver's tolerance, if larger), and rounding can explain the miss. */
#define MPX_BALANCE_TOLERANCE 1e-6

/* The rounding in a sum over the elements at a node, in units of DBL_EPSILON. */
#define MPX_ROUNDING_ULPS 64

/* Rounding errors add up over a model, so they can explain a miss of this many times the rounding
 * at one node. */
#define MPX_ROUNDING_SUM_FACTOR 100

/* As a share of the load reached, a step is not halved below this. It is thus the accuracy of a
 * critical load. */
#define MPX_SMALLEST_STEP 1e-4

/* From the unloaded state, halving ends here: a load that needs less is in the wrong units. */
#define MPX_SMALLEST_FIRST_STEP 1e-14

/* A step longer than this share of the load reached is halved as soon as an iteration meets an
 * indefinite tangent. A shorter one may go on, since in a very slender structure any poor guess is
 * in compression somewhere. */
#define MPX_SAFE_STEP 0.02

/* An indefinite tangent within this share above the load reached shows that Newton's method fails
 * because of a critical point, and not because of the input. */
#define MPX_NEAR_CRITICAL 0.01

/* Newton's method gives up after this many steps beyond those asked for, or it would creep on for
 * ever with a poor tolerance. Passing one critical point takes a few dozen. */
#define MPX_MAX_EXTRA_STEPS 2000

/* A step's deviation is the share of its displacement that the tangents at its ends do not predict.
 * Above this, the step may have jumped to another branch. The square-root branch after a
 * bifurcation has 0.5. */
#define MPX_MAX_DEVIATION 0.55

/* After a step that deviates more than this, a cubic would extrapolate worse than the tangent. */
#define MPX_CUBIC_DEVIATION 0.2

/* A deviation below this many times the tolerance rejects no step, since the two states are no more
 * accurate than that. */
#define MPX_DEVIATION_NOISE 10

/* The cubic predictor reaches at most this many times the last step ahead: enough for a doubled
 * step that is stretched to its target. */
#define MPX_CUBIC_REACH 2.5

/* A step is stretched by up to this factor to reach its target, so that no tiny one is left. */
#define MPX_STEP_STRETCH 1.25

/* Corrections that add up to this share of the predicted displacement show early that a step will
 * deviate too much, which spares its remaining iterations. */
#define MPX_CORRECTION_LIMIT 0.7

/* The least cosine between an arc-length step and the tangents at its ends. At 14 degrees, a step
 * cannot cut across a turn of the path. */
#define MPX_ARC_COSINE 0.97

/* Arc length stops when the deflection is this many times the size of the structure, which only a
 * path that never returns to the full load reaches. */
#define MPX_RUNAWAY_DEFLECTION 2

/* Direct iteration converges linearly, so its residual lags its correction by up to this factor. */
#define MPX_PICARD_RESIDUAL_FACTOR 1e3

/* ---- Branch switching ----------------------------------------------------------------------- */

/* The share by which the critical load is passed. It is well above the accuracy of that load, and
 * small enough to leave the stable state near. */
#define MPX_CRITICAL_OVERSHOOT 2e-3

/* The size of a motion is measured in radians, or in lengths of the structure. The first step along
 * the softest mode has this size, to stay near the critical state, and later ones double. */
#define MPX_FIRST_MODE_STEP 1e-3

/* No step is larger than this, within which an element is nearly linear. */
#define MPX_LARGEST_DESCENT_STEP 0.2

/* When the motion reaches this size, the energy is taken to have no minimum. */
#define MPX_UNBOUNDED_MOTION 20

/* A snap-through goes far in steps of MPX_LARGEST_DESCENT_STEP, so it needs many more iterations
 * than Newton's method. */
#define MPX_MAX_DESCENT_STEPS 1000

/* The softest mode only has to lead downhill, and the shift lies close to its eigenvalue. */
#define MPX_SOFTEST_MODE_ITERATIONS 6

/* A force along the softest mode below this share of the force noise picks no side, so that
 * rounding does not decide which way a perfect column buckles. */
#define MPX_FLAT_SLOPE 1e-3

/* A line search halves its step down to 1e-12 of it. Before each halving it may twice relax the
 * stretching that a straight step causes in members that turn. */
#define MPX_LINE_SEARCH_HALVINGS 40
#define MPX_LINE_SEARCH_RELAXATIONS 2

/* ---- Eigenproblems -------------------------------------------------------------------------- */

/* Buckling factors are not sought beyond this compressive strain, where they have no meaning. */
#define MPX_LARGEST_BUCKLING_STRAIN 10

/* Frequencies are not sought beyond this multiple of the largest K_ii / M_ii, since the mesh has
 * none there. */
#define MPX_SPECTRUM_HEADROOM 100

/* A bracket is narrowed until the next eigenvalue is this many widths away, so that each inverse
 * iteration gains more than a digit; or, in a cluster, until it has this relative width. */
#define MPX_EIGEN_SEPARATION 20
#define MPX_CLUSTER_WIDTH 1e-9

/* Inverse iteration stops at this change in the shape, whose square is the error in the
 * eigenvalue. */
#define MPX_MODE_ACCURACY 1e-10

/* It also stops when the change no longer halves: in a cluster, where the shape drifts among
 * equally good ones, or at a change so small that it is rounding. It does not before this pass, by
 * which the mode has outgrown its neighbours even if the random start held almost none of it. */
#define MPX_LARGEST_MODE_NOISE 1e-5
#define MPX_LEAST_STALLED_PASS 4

/* Only a model so slender that rounding changes the shape by more uses all of these iterations. */
#define MPX_MAX_INVERSE_ITERATIONS 30

/* Rounding mixes two modes in inverse proportion to the gap between their eigenvalues. So a shape
 * is made orthogonal to the modes within this share of its eigenvalue, and to at least this many,
 * of which the iteration leaves a trace. */
#define MPX_NEIGHBOUR_GAP 0.01
#define MPX_LEAST_NEIGHBOURS 24

/* If that removes more than this share of the energy that it leaves, the shape is iterated again.
 */
#define MPX_LARGEST_MODE_OVERLAP 1e-4

/* A mode's energy from the elements must agree with the assembled matrix to this share, or else
 * rounding has spoilt the mode. */
#define MPX_MODE_CONSISTENCY 1e-3

/* Rounding may leave a rigid mode with the first elastic eigenvalue over this, at most. Bisection
 * looks as far down. */
#define MPX_RIGID_MODE_GAP 16

/* ---- Recovery ------------------------------------------------------------------------------- */

/* The cells on each side of a bulkhead in which the effect of a bearing in its place is estimated,
 * and the factor by which that estimate may be too low. */
#define MPX_BEARING_SCREEN_CELLS 2
#define MPX_BEARING_SCREEN_SAFETY 1.25

/* If that effect still has this share of the peak stress in the outermost cells, it reaches too far
 * for the estimate. */
#define MPX_BEARING_SCREEN_REMAINDER 0.2

/* With more supports than statics needs, the lattice is solved on bearings if the estimate is this
 * many times the peak stress. A bearing that gives way then also shifts load to the others. */
#define MPX_BEARING_SCREEN_RISE 1.03

/* The relative accuracy of the margin. The constants after it change only the cost of the search.
 */
#define MPX_MARGIN_WIDTH 1e-3

/* Shares of the factor that would buckle a member between clamps. A hinged member buckles at a
 * quarter of that, so the first test is stable unless the lattice sways. With rigid joints, the
 * margin lies near the second share. */
#define MPX_MARGIN_FIRST_TEST 0.24
#define MPX_MARGIN_FIRST_AIM 0.7

/* Until a test is stable, each divides the factor by this. */
#define MPX_MARGIN_DESCENT 8

/* Where Lanczos's method needs more steps than this, a new factorisation is the cheaper way on. */
#define MPX_MARGIN_LANCZOS_STEPS 8

/* The most evaluations of a mode's energy in finding where it vanishes. Most modes need three. */
#define MPX_MARGIN_ROOT_STEPS 8

/* A mode's value is seldom too high by more than the first times its change in the last step, plus
 * the second times the square of its distance from the factor that was aimed at. All are relative.
 */
#define MPX_MARGIN_STEP_DOUBT 3
#define MPX_MARGIN_AIM_DOUBT 0.1

/* Members whose work in the margin's mode differs by less than this share count as equal, and the
 * first is named. It is above the error of the mode, which would otherwise choose between twins. */
#define MPX_DRIVING_WORK_TIE 0.01

/* A factor of K whose softest stiffness errs by less than this gives the estimate in one solution.
 * The estimate's own error is far larger. */
#define MPX_ESTIMATE_FACTOR_ERROR 1e-6

/* On the last Newton correction from the beam's solution. The error left is about its square. From
 * a good estimate it takes a few iterations, or never converges. */
#define MPX_ESTIMATE_TOLERANCE 1e-4
#define MPX_ESTIMATE_ITERATIONS 12

/* A state found in that way counts only if its margin is above this. Nearer to 1, compression
 * magnifies every error, and the lattice may have buckled already: a buckled member sheds its load,
 * which keeps the margin near 1. */
#define MPX_DIRECT_MARGIN 1.25

/* It also counts only if no rotation has left its estimate by more than this share of the
 * largest. */
#define MPX_ESTIMATE_DEVIATION 0.3

/* The most elements in a member of a nonlinear lattice, which bounds the cost. Only
 * MPX_AXIAL_LOAD_DIVISIONS may exceed it. */
#define MPX_MOST_RECOVERY_DIVISIONS 16

/* The fewest in a member that an imperfection curves, so that their chords follow the curve. */
#define MPX_CURVED_DIVISIONS 8

/* The k L of an element in tension. A cubic element's stiffness errs by about (k L)^4 / 720, which
 * is 0.5 % here. */
#define MPX_TENSION_WAVE 1.4

/* Compression magnifies that error by 1 / (margin - 1). The first k L keeps it near 0.5 % at
 * MPX_DIRECT_MARGIN, and the second is for a lattice that is nearer to buckling, or past it. */
#define MPX_COMPRESSION_WAVE 1.0
#define MPX_BUCKLING_WAVE 0.5

/* The k L in a member that its own load may pull taut, whose tension is known only roughly. */
#define MPX_SAG_WAVE 0.25

/* The lattice is solved again if a member turns out to need this many times its divisions. Less
 * would often repeat the solution for no gain. */
#define MPX_DIVISION_SHORTFALL 1.3

/* Elements in a member of the lattice that checks a beam's frequencies. With one, a member could
 * not vibrate between joints that stand still. */
#define MPX_VIBRATION_DIVISIONS 2

/* ---- Capacity ------------------------------------------------------------------------------- */

/* A limit is reached when its share is this close to 1, or its load is bracketed this closely. That
 * is smooth enough for an optimiser's differences. */
#define MPX_CAPACITY_ACCURACY 1e-6

/* The same for the buckling margin, which is found this closely. Where a member buckles gradually,
 * an error in the margin moves the load by ten times as much or more. */
#define MPX_CAPACITY_MARGIN_WIDTH 1e-5

/* The loosest tolerance on Newton's corrections. The error left is about its square. */
#define MPX_CAPACITY_TOLERANCE 1e-4

/* No step is expected to raise a share by more than this. With steps that at most double the load,
 * a share then cannot pass 1 and fall back unseen. */
#define MPX_SHARE_PER_STEP 0.25

/* A step shorter than this share of the load gives no slope, since noise would spoil it. */
#define MPX_SHORTEST_SLOPE_STEP 1e-4

/* For the same reason, the compliance is sampled only once the load has grown by the first share,
 * or the compliance has changed by the second. */
#define MPX_COMPLIANCE_LOAD_STEP 0.0015
#define MPX_COMPLIANCE_CHANGE 0.1

/* Where d log(compliance) / d log(load) is above the first, the path may be near an imperfect
 * bifurcation. A step then adds about the second to log(compliance), but need not be shorter than
 * the third share of the load, which is twice the error in that critical load. */
#define MPX_RESOLVED_SHARPNESS 5
#define MPX_COMPLIANCE_PER_STEP 0.15
#define MPX_SHARP_STEP 0.002

/* The k L of an element in tension, and the most elements in a member. Both are finer than in
 * recovery, because the stress of a taut face grows more slowly than the load, which magnifies its
 * error. They resolve a steel face 1,000 times as long as it is thick, near its yield stress. */
#define MPX_CAPACITY_TENSION_WAVE 1.0
#define MPX_MOST_CAPACITY_DIVISIONS 128

/* A bulkhead that has been moved follows the beam's state at the capacity, which is sought again
 * until it changes by less than this share. Most need two or three of these passes. */
#define MPX_MOVED_SUPPORT_ACCURACY 1e-3
#define MPX_MOVED_SUPPORT_PASSES 20

/* In a linear solution, a limit that needs this many times the load of MPX_CAPACITY_STRAIN or
 * MPX_CAPACITY_MOTION is reached by rounding alone, as the deflection of a tie is. */
#define MPX_UNREACHABLE_LIMIT 1e6

#endif
