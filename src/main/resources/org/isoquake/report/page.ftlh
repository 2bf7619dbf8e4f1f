<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>
  body { font: 16px/1.5 system-ui, sans-serif; color: #1b1b1b; max-width: 56rem; margin: 2rem auto; padding: 0 1rem; counter-reset: figure table; }
  h1 { line-height: 1.2; overflow-wrap: anywhere; }
  h2 { margin-top: 2.2rem; border-bottom: 1px solid #ccc; }
  li { margin: .35rem 0; }
  nav a { margin-right: 1rem; white-space: nowrap; }
  a { color: #0060a0; }
  #warnings { background: #fff6e0; border-left: 4px solid #e69f00; padding: .1rem 1rem; }
  figure { margin: 1.6rem 0; break-inside: avoid; }
  img { width: 100%; }
  figcaption, caption, .files { font-size: .9rem; color: #444; text-align: left; }
  figcaption::before { counter-increment: figure; content: "Figure " counter(figure) ". "; font-weight: 600; }
  caption::before { counter-increment: table; content: "Table " counter(table) ". "; font-weight: 600; }
  .table { overflow-x: auto; margin: 1.2rem 0; }
  table { border-collapse: collapse; font-size: .9rem; min-width: 60%; font-variant-numeric: tabular-nums; }
  th, td { padding: .15rem .9rem .15rem 0; text-align: left; }
  thead { border-top: 1.5px solid; border-bottom: 1px solid; }
  tbody { border-bottom: 1.5px solid; }
  @media print { nav { display: none; } }
</style>
</head>
<body>
<h1>${title}</h1>
<section id="findings">
<h2>Findings</h2>
<ul>
<#list findings as finding>
  <li>${finding}</li>
</#list>
</ul>
</section>
<#if warnings?has_content>
<section id="warnings">
<h3>Before you rely on these</h3>
<ul>
<#list warnings as warning>
  <li>${warning}</li>
</#list>
</ul>
</section>
</#if>
<nav><p><#list chapters as chapter><a href="#chapter-${chapter?counter}">${chapter.title}</a> </#list></p></nav>
<#list chapters as chapter>
<section id="chapter-${chapter?counter}">
<h2>${chapter.title}</h2>
<#list chapter.blocks as block>
<#if block.svg??>
<figure id="${block.name}">
  <img alt="${block.caption}" src="data:image/svg+xml;base64,${block.svg}">
  <figcaption>${block.caption} <span class="files">(figures/${block.name}.svg and .png)</span></figcaption>
</figure>
<#elseif block.rows??>
<div class="table"><table>
  <caption>${block.caption}</caption>
  <thead><tr><#list block.columns as column><th>${column}</th></#list></tr></thead>
  <tbody>
  <#list block.rows as row>
    <tr><#list row as cell><td>${cell}</td></#list></tr>
  </#list>
  </tbody>
</table></div>
<#else>
<p>${block.text}</p>
</#if>
</#list>
<#if chapter.files?has_content>
<p class="files">Tables in SI: ${chapter.files?join(", ")}</p>
</#if>
</section>
</#list>
</body>
</html>
