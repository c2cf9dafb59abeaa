import "fluid-fade/auto";
import "./global.scss";
import "./card.scss";
import "./plain.css";
