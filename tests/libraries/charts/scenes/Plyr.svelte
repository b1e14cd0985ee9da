<script>
  import Plyr from 'plyr';
  import 'plyr/dist/plyr.css';
  import Card from './Card.svelte';

  function player(video) {
    // Its icons and its blank clip would come from another host.
    const options = { loadSprite: false, iconUrl: '', blankVideo: '' };
    window.player = new Plyr(video, { ...options, fullscreen: { fallback: 'force' } });
  }
</script>

<Card>
  <div><video src="/media/bay.webm" muted {@attach player}></video></div>
</Card>
