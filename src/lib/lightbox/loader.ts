import type * as ViewerCode from './viewer-code.js';

export const importViewer = (): Promise<typeof ViewerCode> => import('./viewer-code.js');
