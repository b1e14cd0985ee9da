export const SIDES = ['left', 'right', 'top', 'bottom'] as const;
export const CORNERS = ['top-left', 'top-right', 'bottom-left', 'bottom-right'] as const;

export type Side = (typeof SIDES)[number];
export type Corner = (typeof CORNERS)[number];
