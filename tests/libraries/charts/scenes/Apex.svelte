<script>
  import ApexCharts from 'apexcharts';
  import Card from './Card.svelte';

  let { height = '260', fill } = $props();

  function chart(node) {
    const series = [{ name: 'Orders', data: [31, 40, 28, 51, 42] }];
    new ApexCharts(node, {
      series,
      chart: { type: 'bar', height, animations: { enabled: false } },
    }).render();
  }
</script>

<Card options={fill && { fill }}>
  <div id="box" {@attach chart}></div>
  <footer>Orders by week</footer>
</Card>
