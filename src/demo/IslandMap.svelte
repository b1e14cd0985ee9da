<script lang="ts">
  import 'leaflet/dist/leaflet.css';
  import type { LatLngTuple, Map } from 'leaflet';

  const LEVELS = ['#e9dcae', '#b5d69c', '#8cc084', '#68a574', '#dfe8df'];

  const contour = (level: number): LatLngTuple[] =>
    Array.from({ length: 160 }, (_, step) => {
      const angle = (step / 80) * Math.PI;
      const radius =
        (1 - level * 0.2) *
        (1 +
          0.2 * Math.sin(angle * 3 + level / 2) +
          0.08 * Math.sin(angle * 7 + level) +
          0.03 * Math.sin(angle * 17));
      return [Math.sin(angle) * radius, Math.cos(angle) * radius * 1.6];
    });

  // Leaflet cannot be imported on a server.
  function draw(node: HTMLElement): () => void {
    const drawn = import('leaflet').then(({ default: leaflet }): Map => {
      const map = leaflet.map(node, { attributionControl: false }).setView([0, 0], 7);
      LEVELS.forEach((color, level) =>
        leaflet.polygon(contour(level), { color, fillOpacity: 1, interactive: false }).addTo(map),
      );
      return map;
    });
    return () => void drawn.then((map) => map.remove());
  }
</script>

<div role="group" aria-label="A map of an island" {@attach draw}></div>

<style>
  div {
    z-index: 0;
    flex: 1;
    background: light-dark(#a9d8e6, #17384a);
  }
</style>
