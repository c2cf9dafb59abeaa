import { bootstrapApplication, provideClientHydration } from "@angular/platform-browser";
import { App } from "./app/app";

void bootstrapApplication(App, { providers: [provideClientHydration()] });
