// A server component, so <FadeScroll> builds only if its entry says "use client".
import { fluid } from "fluid-fade";
import { FadeScroll } from "fluid-fade/react";
import "./global.scss";
import styles from "./list.module.scss";

export default function Page() {
  return (
    <FadeScroll className={styles.list} style={{ gap: fluid(8, 16, 400, 1200) }}>
      <p>One</p>
    </FadeScroll>
  );
}
