<script lang="ts">
  import Chart from 'chart.js/auto';
  import { MONTHS, sunshine } from './weather';

  let { place = 0, type = 'line' }: { place?: number; type?: 'line' | 'bar' } = $props();

  const series = (label: string, at: number, colour: string) => ({
    label,
    data: sunshine(at),
    borderColor: colour,
    backgroundColor: type === 'bar' ? colour : `${colour}22`,
    borderRadius: 4,
    fill: true,
    tension: 0.4,
    pointRadius: 0,
  });

  function draw(canvas: HTMLCanvasElement): () => void {
    const ticks = { color: '#8a8792' };
    const chart = new Chart(canvas, {
      type,
      data: {
        labels: MONTHS,
        datasets: [
          series('This year', place, '#f0642d'),
          series('Last year', place + 1, '#6c6ee0'),
        ],
      },
      options: {
        animation: false,
        maintainAspectRatio: false,
        interaction: { intersect: false, mode: 'index' },
        plugins: { legend: { display: false } },
        scales: {
          x: { ticks, grid: { display: false } },
          y: { ticks, beginAtZero: true, border: { display: false }, grid: { color: '#8882' } },
        },
      },
    });
    return () => chart.destroy();
  }
</script>

<div class="plot" role="img" aria-label="Hours of sun by month, highest in summer">
  <canvas {@attach draw}></canvas>
</div>

<style>
  .plot {
    position: relative;
    flex: 1;
    min-height: 0;
    margin: 0 20px 16px;
  }
</style>
