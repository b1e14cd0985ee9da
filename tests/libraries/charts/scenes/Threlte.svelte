<script>
  import { Canvas, T } from '@threlte/core';
  import Card from './Card.svelte';
</script>

<Card>
  <div id="box" class="h-[260px]">
    <Canvas>
      <T.Mesh rotation={[0.5, 0.5, 0]}><T.BoxGeometry /><T.MeshNormalMaterial /></T.Mesh>
    </Canvas>
  </div>
</Card>
