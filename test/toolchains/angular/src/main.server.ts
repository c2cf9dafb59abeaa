import { bootstrapApplication, provideClientHydration } from "@angular/platform-browser";
import type { BootstrapContext } from "@angular/platform-browser";
import { provideServerRendering } from "@angular/ssr";
import { App } from "./app/app";

const providers = [provideServerRendering(), provideClientHydration()];

export default (context: BootstrapContext) => bootstrapApplication(App, { providers }, context);
