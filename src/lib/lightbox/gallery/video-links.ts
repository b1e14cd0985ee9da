/** A video's own page, or its player. A channel or a search is a web page like any other. */
const HOSTED_VIDEO =
  /^\w*:?\/\/(\w+\.)?(youtu\.be\/.|youtube(-nocookie)?\.com\/(watch|playlist|embed|(live|shorts|v)\/)|vimeo\.com\/(video\/|.+\/.+\/)?\d+\b)/i;

/** `players/hosted-video.ts` turns these URLs into players. */
export const isHostedVideo = (url = ''): boolean => HOSTED_VIDEO.test(url);
