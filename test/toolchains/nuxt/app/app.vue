<template>
  <h1>Hello</h1>
  <div data-scroll-fade style="height: 12rem">
    <p style="height: 40rem">A long list</p>
  </div>
</template>

<style scoped lang="scss">
@use "~/assets/settings" as *;

h1 {
  font-size: fluid(32px, 64px);
}
</style>
