<script>
  import { scrollFade } from "fluid-fade/dom";
</script>

<!-- With no data-scroll-fade, only the action can attach the runtime. -->
<ul use:scrollFade>
  <li style="height: 40rem">One</li>
</ul>

<style lang="scss">
  @use "fluid-fade/clamp" as *;

  ul {
    height: 12rem;
    padding: fluid(16px, 32px, 400px, 1200px);
    overflow: auto;
  }
</style>
