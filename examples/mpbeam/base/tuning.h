/* SPDX-License-Identifier: MIT */
/* The numbers that decide what mpbeam warns of, accepts and shows, each with its reason. Values are
 * in SI units. Sizes past which input is refused are in limits.h; those that only lay out a drawing
 * or a summary are beside the code that draws it.
 *
 * tests/mpbeam/commands/test_thresholds.py tests both sides of each one that decides a warning. */
#ifndef MPBEAM_BASE_TUNING_H
#define MPBEAM_BASE_TUNING_H

/* Defaults. docs/model-files.md states them, so a change alters the results of existing files. */

/* Enough points for a smooth curve of load against deflection. */
#define DEFAULT_STEPS 20
/* A few elements to a cell resolve the boundary layer beside a support or a point load. */
#define DEFAULT_ELEMENTS_PER_CELL 4
/* A member needs inner joints to buckle between its ends. */
#define DEFAULT_MEMBER_DIVISIONS 4
/* The lowest mode, and enough others to show whether they are close to it. */
#define DEFAULT_MODE_COUNT 3

/* Forgotten units. A bare number is in SI, so one that was meant in mm or MPa is a thousand or more
 * times off. Past these bounds it gets the warning suspicious_unit. */

/* No cell is 10 m across, but most are more than 10 mm. */
#define LARGEST_PLAUSIBLE_CELL_SIZE 10.0
/* Few beams are 50 m long, but nearly all are more than 50 mm. */
#define LARGEST_PLAUSIBLE_BEAM_LENGTH 50.0
/* No face or wall is 0.25 m thick, but most are more than 0.25 mm. */
#define LARGEST_PLAUSIBLE_THICKNESS 0.25
/* No member has 0.5 m2, but nearly all have more than 0.5 mm2. */
#define LARGEST_PLAUSIBLE_AREA 0.5
/* That of a bar of the area above, 2 m wide and 0.25 m thick. */
#define LARGEST_PLAUSIBLE_SECTION_MODULUS 0.02
/* Above any yield stress written in MPa or ksi, and below that of a structural material. */
#define LEAST_PLAUSIBLE_STRENGTH 1e5
/* Above any density written in g/cm3, and below that of a structural foam. */
#define LEAST_PLAUSIBLE_DENSITY 25.0
/* Above osmium, and below the unit weights of concrete, aluminium and steel in N/m3. */
#define LARGEST_PLAUSIBLE_DENSITY 23000.0
/* Insulating foams are lighter than LEAST_PLAUSIBLE_DENSITY, and very soft. Rubber is as soft, and
 * weighs 11 kN/m3. */
#define LIGHTEST_FOAM_DENSITY 12.0
#define STIFFEST_LIGHT_FOAM 2e7
/* Three times that of rubber, and below any expansion written in ppm/K. */
#define LARGEST_PLAUSIBLE_EXPANSION 1e-3
/* A light breeze. Above most pressures written in kPa, MPa, bar or psi. */
#define LEAST_PLAUSIBLE_PRESSURE 25.0
/* Allows 10 g as a design acceleration, and catches 386 in/s2 and 9810 mm/s2. */
#define LARGEST_PLAUSIBLE_GRAVITY 100.0
/* Of the beam's length: a settlement or an imperfection is far smaller than the span. */
#define LARGEST_PLAUSIBLE_OFFSET 0.1
/* Of the beam's length: codes allow a deflection of a fiftieth at most, even in a cantilever. */
#define LARGEST_PLAUSIBLE_DEFLECTION_LIMIT 0.05
/* A smaller N in span/N is refused. It is more likely a thousand that was written as 1.000. */
#define LEAST_SPAN_DIVISOR 10.0
/* Steel in MPa is below this, and no solid is that soft, so a bare modulus is refused. */
#define LEAST_PLAUSIBLE_MODULUS 1e6

/* A bare density is also judged by the speed of sound, sqrt(E / density). A unit weight in kN/m3
 * makes that 10 times too high, one in lb/ft3 4 times, and one in N/m3 3 times too low. */

/* Diamond and the stiffest carbon fibres reach 21 km/s. */
#define FASTEST_SOUND 25e3
/* What is lighter than polyethylene fibre is wood, paper or foam, and stays below 7 km/s. */
#define LIGHTEST_FIBRE_DENSITY 900.0
#define FASTEST_SOUND_IF_LIGHT 9e3
/* What is denser than a filled plastic is a metal or a ceramic, and even gold has 2 km/s. */
#define DENSEST_SOFT_MATERIAL 3000.0
#define SLOWEST_SOUND_IF_DENSE 1800.0
/* Lead and its alloys are the exception, with 1.1 km/s or more. */
#define LEAD_DENSITY 11000.0
#define LEAD_DENSITY_SPREAD 0.05
#define SLOWEST_SOUND_IN_LEAD 1000.0
/* No weight in kN/m explains more than this, so such a member was made rigid on purpose. */
#define SLOWEST_SOUND_IN_RIGID_LINK 200e3

/* Which unit the message suggests. */

/* Diamond has about 1200 GPa, so a larger number was meant in MPa. */
#define LARGEST_MODULUS_IN_GPA 2000.0
/* In lengths of the beam: a position that far out was meant in mm, and is not merely misplaced. */
#define POSITION_MEANT_IN_MM 10.0

/* Geometry. */

/* Of a cell's size: points this close are the same point, as they are in the library. */
#define POSITION_TOLERANCE 1e-6
/* In that tolerance: the library may move each end of a load by one, and refuses what is then no
 * longer than one. A moving load with no more than this on the beam is left out. */
#define SHORTEST_CUT_LOAD 3.0
/* Of a cell's smaller side, and of an arc's thickness: a point within both of the arc is on it, as
 * in the library. Points on a circle can be typed only to a few digits. */
#define ARC_CAPTURE_OF_CELL 1e-3
#define ARC_CAPTURE_OF_DEPTH 0.1
/* The same two shares, within which the library merges the points of any members. */
#define MERGE_OF_CELL 1e-3
#define MERGE_OF_DEPTH 0.02
/* Of the height: lets a custom cell's points be rounded to five digits without a warning that they
 * fall short of it. */
#define HEIGHT_TOLERANCE 1e-4
/* Of the beam's length: supports this close differ only by rounding, as "end" and 2.88 m may. */
#define SAME_SUPPORT_TOLERANCE 1e-12
/* CalculiX makes a knot of its own accord only where beams meet at more than 20 degrees. This is
 * the sine of a somewhat larger angle. */
#define LEAST_KNOT_SINE 0.4
/* It also makes one where their widths differ by 1e-10 m or more. */
#define DISTINCT_WIDTH 1e-9

/* Remarks on results. */

/* One mistake in a list can repeat thousands of times, and would bury the other warnings. */
#define MOST_WARNINGS_OF_A_CODE 20
/* More warnings about the file would push the results off the report's first page. */
#define MOST_FILE_WARNINGS_IN_REPORT 20
/* The deflection of the sections is shown beside the largest if that is this many times as much.
 * Below it, the beam's error is the same against either, to a tenth of a per cent. */
#define NOTABLE_LOCAL_SAG 1.001
/* Of the lattice's largest deflection: with this much the other way, where the beam has its peak,
 * it has equal peaks up and down. The rest allows for a peak that lies between two joints. */
#define EQUAL_PEAKS 0.8
/* The notice member_shear gives the change in tenths of a per cent, and cannot show less. */
#define NOTABLE_SHEAR_CHANGE 0.001
/* Of a limit: an optimum that uses this much is held back by it, given the search's tolerance. */
#define LEAST_ACTIVE_SHARE 0.99

/* Shares are shown in whole per cent, so a smaller difference needs no explaining. */
#define NOTABLE_SHARE 0.01

/* Rounding error. Each is a share of the scale named, and smaller values count as zero. */

/* Of the beam's length: what a purely axial load leaves as a deflection. */
#define DEFLECTION_ROUNDING 1e-12
/* Of the largest of like results: far below the digits shown. Peaks this close are equal, so that
 * rounding does not choose between the halves of a symmetric beam. */
#define RESULT_ROUNDING 1e-9
/* Of the largest reaction. Recovery converges only as far as the stresses need, and may leave this
 * much in a direction in which the beam model has no force. */
#define RECOVERY_ROUNDING 1e-4
/* Of the largest reaction. Section forces are differences of displacements, and lose digits. */
#define RESULTANT_ROUNDING 1e-7
/* Of a deflection: two models that agree exactly still differ by the solver's residual. */
#define COMPARISON_ROUNDING 1e-8
/* Of a stiffness or a load in an exported input file, which has 13 digits. A member that differs
 * more from its own rectangle gets the notice equivalent_section. */
#define EXPORT_ROUNDING 1e-11
/* Of the beam's length: an imperfection moves the joints of the first section off x = 0. */
#define SHOWN_POSITION_ROUNDING 1e-6

/* The worst position of a moving case. */

/* A face that spans a whole cell has up to three peaks of stress as a load crosses it. */
#define POSITIONS_PER_CELL 8
/* Of the highest share: a peak that cannot beat it by more is left as it is. */
#define WORST_SHARE_TOLERANCE 5e-4
/* Ends the search at a jump, with the position known to a two-thousandth of a cell. */
#define MOST_POSITION_HALVINGS 8
/* Shares this close differ only by the solver's residual. */
#define EQUAL_SHARES 1e-6
/* On a nonlinear path the worst position changes with the load, so it is sought again at the
 * capacity. A capacity this near to the load that was searched has the same position. */
#define SAME_LOAD_FOR_POSITION 0.02
/* Each further search can only lower the capacity, and the second rarely does. */
#define MOST_POSITION_SEARCHES 4
/* A path that only softens may count as buckled at a margin of 1.3. With less than this at any
 * position, the capacity itself is found at every one. */
#define MARGIN_CLEAR_OF_BUCKLING 2.0
/* Resolves a face whose tension confines its bending to a hundredth of its length. */
#define MOST_QUICK_DIVISIONS 32

/* The search for the lightest design. */

/* Each of so many stretches of the beam has a share of its own for so many members of the cell. */
#define PART_STRETCHES 8
#define PART_MEMBERS 8
/* Stands in for a share of zero, which has no logarithm. */
#define NEGLIGIBLE_SHARE 1e-3
/* The logarithm of the mass and of each share of a design that cannot be analysed. It is far above
 * any real one, so the line search backs away. */
#define INVALID_DESIGN_PENALTY 20.0
/* Of a variable's range: well above the noise of the buckling margin, and short beside a bend. */
#define DIFFERENCE_STEP 5e-4
/* Of a variable's range: a step below this no longer changes the mass in its fourth digit. */
#define DESCENT_TOLERANCE 1e-4
/* Of a variable's range: SLSQP leaves a value this far from a bound that holds it. */
#define SAME_AS_BOUND 1e-6
/* A smooth problem takes about ten steps. More are spent zigzagging along a kink. */
#define MOST_DESCENT_STEPS 40
#define MOST_RUNS_OF_A_DESCENT 16
/* The move limit is cut after a run that ends outside the limits, and grows after any other. Within
 * the least, which is a share of each range, no smooth share can surprise a step. */
#define MOVE_LIMIT_CUT 4.0
#define MOVE_LIMIT_GROWTH 2.0
#define LEAST_MOVE_LIMIT 0.01
/* Mending an excess of 1 % is taken to cost 4 % of mass, which is more than it usually does. */
#define EXCESS_PENALTY 4.0
/* Of the mass, or of a limit: less is not worth another run or another check. */
#define NOTABLE_SAVING 5e-4
/* The quick shares may be this much too high, so such a design still gets a full check. */
#define NEARLY_FEASIBLE 0.02
/* The share of each limit that is left for the rounding of the values to DESIGN_DIGITS, and for the
 * noise of the check. It grows each time that a corrected design still fails. */
#define FIRST_CLEARANCE 1e-4
#define CLEARANCE_GROWTH 2.5
#define DESIGN_DIGITS 6
/* Full checks of one candidate. By the last, the clearance is several per cent. */
#define MOST_CORRECTIONS 10
/* Of a variable's range: the way out of a doubt is sought this far off at first, and then four
 * times as far. Its edge is found by bisection to well within FIRST_CLEARANCE, and its slope from a
 * step that is a thousand times that error. */
#define NEAREST_WAY_OUT (1.0 / 16)
#define EDGE_TOLERANCE 1e-5
#define EDGE_STEP 0.01
/* Every candidate gets the first starts, and one that may be the lightest gets them all. */
#define FIRST_STARTS 2
#define STARTS 6
/* Finds a valid start even if only a fifth of the ranges is valid. */
#define ATTEMPTS_AT_A_START 16
/* Enough to keep a workstation's threads busy. */
#define CANDIDATES_IN_BATCH 16
/* Every way to choose is tried if that takes no more than about a minute for a small beam. */
#define MOST_DESCENDED_CHOICES 200
#define MOST_LISTED_DESIGNS 100000
/* Otherwise the search starts from so many, and tries the neighbours of the best few. */
#define SPREAD_CHOICES 48
#define NEIGHBOURED_CANDIDATES 3
/* Of the mass of the best design that has passed. */
#define SAVING_TO_CHECK_AT_ONCE 0.1
/* Of a variable's range: descents that end this close have found the same optimum. */
#define SAME_OPTIMUM 0.02
/* Where corrections do not lead to a design that passes, this finds one to a thousandth of the way
 * to the best. */
#define RETREAT_CHECKS 10
/* After an interrupt: the share of that way that covers what the quick shares usually miss, and the
 * checks that the user is kept waiting for. */
#define HASTY_RETREAT 0.1
#define HASTY_RETREAT_CHECKS 2

/* Responsiveness. */

/* A shorter run ends before a progress bar could be read. */
#define SECONDS_BEFORE_PROGRESS_BAR 0.3
/* Often enough to look alive, and too seldom to slow the run. */
#define SECONDS_BETWEEN_DRAWINGS 0.1
/* Wrappers such as timeout deliver one interrupt twice, so a quicker repeat does not end mpbeam. */
#define SECONDS_BEFORE_SECOND_INTERRUPT 2
/* Designs that `sweep` tries before it concludes that none is valid; bounds the wait for that. */
#define MOST_TRIAL_DESIGNS 1000
/* Where the check refuses so many designs in a row in the same words, their values are not why. */
#define MOST_EQUAL_REFUSALS 8
/* How far other threads may run ahead of one slow design; bounds the memory that results hold. */
#define MOST_WAITING_RESULTS 16384

#endif
