import "fluid-fade/fade.css";
import { FadeScroll } from "fluid-fade/react";
import styles from "./page.module.scss";

export default function Page() {
  return (
    <>
      <h1 className={styles.title}>Hello</h1>
      <FadeScroll style={{ height: "12rem" }}>
        <p style={{ height: "40rem" }}>A long list</p>
      </FadeScroll>
    </>
  );
}
