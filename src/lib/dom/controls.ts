/** Things with a use of their own for a click. */
export const CONTROL =
  'a[href],button,input,select,textarea,label,summary,[controls],[contenteditable],[tabindex],' +
  '[role=button],[role=link],[role=checkbox],[role=tab],[role=option],[role=menuitem]';
