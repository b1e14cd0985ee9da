<!-- Type-checked in an app, against the packed library. -->
<script lang="ts">
  import { fromAction } from 'svelte/attachments';
  import { FullPage, fullpage, lightbox, type Phase } from 'svelte-fullbleed';

  let phase: Phase = $state('closed');
  let reason = $state('');

  // @ts-expect-error There is no such option.
  fullpage({ durations: 200 });
  // @ts-expect-error Nor such a value.
  lightbox({ loop: 'yes' });
</script>

<div {@attach fullpage} onfullpagechange={({ detail }) => (phase = detail.phase)}>{phase}</div>
<div {@attach fullpage()} onfullpageerror={({ detail }) => (reason = detail.reason)}>{reason}</div>
<svg {@attach fullpage({ duration: 200, onchange: (change) => (phase = change.phase) })}></svg>
<div {@attach fromAction(fullpage, () => ({ duration: 200 }))}></div>
<article {@attach lightbox}></article>
<article {@attach lightbox({ loop: true })}></article>
<FullPage {@attach lightbox()} onfullpagechange={({ detail }) => (phase = detail.phase)} />
