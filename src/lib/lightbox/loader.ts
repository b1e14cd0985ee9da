export const importViewer = () => import('./viewer-code.js');
