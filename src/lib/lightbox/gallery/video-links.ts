// Which URLs are videos. `players/hosted-video.ts` turns YouTube's and Vimeo's into players.

export const isVideoFile = (url = ''): boolean => /\.(mp4|m4v|mov|webm|ogv)([?#]|$)/i.test(url);

/** A video's own page, or its player. A channel or a search is a web page like any other. */
const HOSTED_VIDEO =
  /^(https?:)?\/\/((www|m|music|player)\.)?(youtu\.be\/[\w-]|youtube(-nocookie)?\.com\/(watch|playlist|embed|(live|shorts|v)\/)|vimeo\.com\/(video\/|(channels|ondemand)\/[^/]+\/|\w+\/[^/]+\/videos?\/)?\d+\b)/i;

export const isHostedVideo = (url = ''): boolean => HOSTED_VIDEO.test(url);
