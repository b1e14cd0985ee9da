/** For a computed colour. */
export const isOpaque = (colour: string): boolean => !/^rgba|\/|^transparent/.test(colour);
