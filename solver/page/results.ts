/** What the views of a result need. */
export {};
