import "fluid-fade/fade.css";
import "fluid-fade/auto";
import "./style.scss";
