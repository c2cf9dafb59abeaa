export default defineNuxtPlugin(() => {
  onNuxtReady(() => import("fluid-fade/auto"));
});
