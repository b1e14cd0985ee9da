<!-- One LayerChart chart of the given type, as large as its parent. -->
<script>
  import { scaleBand } from 'd3-scale';
  import { curveLinearClosed } from 'd3-shape';
  import { AreaChart, BarChart, LineChart, PieChart } from 'layerchart';
  import { AreaChart as CanvasChart } from 'layerchart/canvas';

  let { type = 'area', layer } = $props();

  const data = ['January', 'February', 'March', 'April', 'May', 'June'].map((month, index) => ({
    month,
    index,
    visits: 180 + ((index * 73) % 130),
  }));
  const series = [{ key: 'visits', color: '#2563eb' }];
</script>

{#if layer === 'canvas'}
  <CanvasChart {data} x="index" {series} />
{:else if type === 'area'}
  <AreaChart {data} x="index" {series} />
{:else if type === 'bar'}
  <BarChart {data} x="month" {series} />
{:else if type === 'pie'}
  <PieChart {data} key="month" value="visits" innerRadius={-40} cRange={['#2563eb', '#93c5fd']} />
{:else}
  <LineChart
    {data}
    x="month"
    xScale={scaleBand()}
    {series}
    radial
    padding={24}
    props={{ spline: { curve: curveLinearClosed, motion: 'tween' } }}
  />
{/if}
