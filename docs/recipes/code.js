for (const code of document.querySelectorAll("pre > code")) {
  code.dataset.scrollFade = "x";
  code.tabIndex = 0;
}
