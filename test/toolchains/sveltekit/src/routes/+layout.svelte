<script>
  import "fluid-fade/fade.css";
  import "fluid-fade/auto";

  let { children } = $props();
</script>

{@render children()}
