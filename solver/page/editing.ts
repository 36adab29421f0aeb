/** What the editor needs. */
export {};
