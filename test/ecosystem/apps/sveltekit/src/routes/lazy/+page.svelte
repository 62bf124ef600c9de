<script>
  import '../../../../common/lazy.css';

  function fail() {
    throw new Error('ecosystem fault');
  }
</script>

<button id="lazy" onclick={() => setTimeout(fail)}>Fail</button>
