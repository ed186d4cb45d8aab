/** The kinds of activity that `do` takes after the name. */
export declare const ACTIVITY: {
    /** Test, then run; repeat while the predicate is true. */
    readonly WHILE: 1;
    /** Run, then test; stop when the predicate is true. */
    readonly UNTIL: 2;
    /** Fan out into branches, then rejoin. */
    readonly SPLIT: 3;
    /** Run once if the predicate is true. */
    readonly IF: 4;
    /** Leave the nearest loop if the predicate is true. */
    readonly BREAK: 5;
    /** End this turn of the nearest loop if the predicate is true. */
    readonly CONTINUE: 6;
};
/** A value of {@link ACTIVITY}. */
export type ACTIVITY = number;
