<h1>Hello</h1>
<div data-scroll-fade style="height: 12rem">
  <p style="height: 40rem">A long list</p>
</div>

<style lang="scss">
  @use "../lib/settings" as *;

  h1 {
    font-size: fluid(32px, 64px);
  }
</style>
