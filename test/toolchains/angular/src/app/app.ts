import { afterNextRender, Component } from "@angular/core";
import { autoScrollFade } from "fluid-fade/dom";

@Component({
  selector: "app-root",
  templateUrl: "./app.html",
  styleUrl: "./app.scss",
})
export class App {
  constructor() {
    afterNextRender(() => autoScrollFade());
  }
}
