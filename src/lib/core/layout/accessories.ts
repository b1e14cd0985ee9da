/** What may stand beside an element's content without making it one thing among several. */
export const ACCESSORIES =
  'source,script,style,template,[data-fullpage-toggle],[data-fullpage-controls],[data-fullpage-opener]';
