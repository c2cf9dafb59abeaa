<script>
  import { scrollFade } from "fluid-fade/dom";
</script>

<ul data-scroll-fade use:scrollFade>
  <li>One</li>
</ul>

<style lang="scss">
  @use "fluid-fade/clamp" as *;

  ul {
    padding: fluid(16px, 32px, 400px, 1200px);
  }
</style>
