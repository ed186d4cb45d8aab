/** Keeps each item's place and context, so that a later run goes on from there. */
export interface Journal {
    /** Counts the items that have saved something. It works while a run is under way, too. */
    status(): Promise<JournalStatus>;
    /** Removes the journal, so that the next run starts afresh. It is refused while one is under way. */
    clear(): Promise<void>;
}
/** How many of a journal's items have come how far. */
export interface JournalStatus {
    /** The items that have their result. */
    fulfilled: number;
    /** The items whose last try failed. The next run tries them again. */
    rejected: number;
    /** The items that stopped part of the way. */
    unfinished: number;
}
