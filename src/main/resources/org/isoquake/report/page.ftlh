<#macro figure block>
<figure id="${block.name}">
  <img alt="${block.caption}" src="data:image/svg+xml;base64,${block.svg}">
  <figcaption><#if block.number gt 0><b>Figure ${block.number?c}.</b> </#if>${block.caption}
    <span class="files"><a href="figures/${block.name}.svg">SVG</a> <a href="figures/${block.name}.png">PNG</a> <a href="figures/${block.name}.pdf">PDF</a></span></figcaption>
</figure>
</#macro>
<#macro blocks list>
<#list list as block>
<#if block.svg??>
<@figure block/>
<#elseif block.rows??>
<div class="table"><table>
  <caption><b>Table ${block.number?c}.</b> ${block.caption}
    <#if block.file?has_content><span class="files"><a href="${block.file}.csv">CSV</a></span></#if></caption>
  <thead><tr><#list block.columns as column><th>${column}</th></#list></tr></thead>
  <tbody>
  <#list block.rows as row>
    <tr><#list row as cell><td><#if cell.path??><a href="${cell.path?url_path('UTF-8')}">${cell.text}</a><#else>${cell.text}</#if></td></#list></tr>
  </#list>
  </tbody>
</table></div>
<#elseif block.listing??>
<pre>${block.listing}</pre>
<#else>
<p>${block.text}</p>
</#if>
</#list>
</#macro>
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>
  body { font: 15px/1.45 system-ui, sans-serif; color: #1b1b1b; max-width: 78rem; margin: 0 auto; padding: 0 1.5rem 3rem; }
  h1 { font-size: 1.6rem; line-height: 1.2; margin: 1rem 0 .5rem; overflow-wrap: anywhere; }
  h2 { font-size: 1.25rem; margin: 2rem 0 .6rem; border-bottom: 1px solid #ccc; break-after: avoid; }
  a { color: #0060a0; }
  ul { margin: .4rem 0; padding-left: 1.2rem; }
  li { margin: .25rem 0; }
  figure { margin: 1.4rem 0; max-width: 50rem; break-inside: avoid; }
  img { max-width: 100%; zoom: 1.25; }
  .leads img { width: 100%; }
  figcaption, caption, .files { font-size: .87rem; color: #444; text-align: left; }
  .table { overflow-x: auto; margin: 1.2rem 0; }
  table { border-collapse: collapse; font-size: .9rem; min-width: 60%; font-variant-numeric: tabular-nums; }
  td:first-child { min-width: 6em; }
  th, td { padding: .15rem .9rem .15rem 0; text-align: left; }
  thead { border-top: 1.5px solid; border-bottom: 1px solid; }
  tbody { border-bottom: 1.5px solid; }
  tr { break-inside: avoid; }
  pre { font-size: .8rem; white-space: pre-wrap; overflow-wrap: anywhere; background: #f3f6f9; padding: .6rem 1rem; }
  .byline { font-size: .8rem; color: #555; margin-top: -.4rem; overflow-wrap: anywhere; }
  summary { cursor: pointer; color: #0060a0; }
  #summary .table { margin: .6rem 0; }
  #summary table { width: 100%; font-size: 1rem; }
  #summary caption { font-size: 1rem; font-weight: 600; color: inherit; padding-bottom: .2rem; }
  #summary tbody th { font-weight: normal; }
  #summary small { color: #555; white-space: nowrap; }
  #summary p { margin: .15rem 0; }
  .leads { display: grid; grid-auto-flow: column; grid-auto-columns: minmax(0, 23rem); gap: 1rem; margin: .6rem 0; }
  .leads figure { margin: 0; }
  #verdict { border: 1.5px solid; padding: .3rem 1rem; margin: .5rem 0; }
  #verdict p:first-child { font-size: 1.15rem; }
  #warnings { background: #fff6e0; border-left: 4px solid #e69f00; padding: .3rem 1rem; }
  .findings { background: #f3f6f9; padding: .4rem 1rem .4rem 2rem; }
  .chapters { display: grid; grid-template-columns: 12rem minmax(0, 54rem); gap: 2rem; }
  nav { position: sticky; top: 0; align-self: start; padding-top: 2rem; }
  nav a { display: block; padding: .2rem 0; text-decoration: none; }
  @media screen and (max-width: 50rem) {
    .chapters, .leads { display: block; }
    nav { background: #fff; padding: .3rem 0; white-space: nowrap; overflow-x: auto; }
    nav a { display: inline; margin-right: 1rem; }
  }
  @page { size: A4; margin: 18mm 20mm; }
  @media print {
    html { font-size: 13px; }
    body { font-size: 10pt; padding: 0; }
    nav, summary, .files { display: none; }
    .chapters { display: block; break-before: page; }
    .table { overflow: visible; }
    details::details-content { content-visibility: visible; }
  }
</style>
</head>
<body>
<header id="summary">
<h1>${title}</h1>
<#if byline?has_content><div class="byline">${byline}</div></#if>
<#list opening>
<section id="verdict"><#items as line><p><b>${line[0]}:</b> ${line[1]}</p></#items></section>
</#list>
<#if answer??>
<div class="table"><table>
  <caption>${answer.caption}</caption>
  <thead><tr><th><small>${answer.cuts}</small></th><#list answer.columns as column><th>${column}</th></#list></tr></thead>
  <tbody>
  <#list answer.rows as row>
    <tr><th>${row.name}</th><#list row.cells as cell><td><b>${cell[0]}</b> <small>${cell[1]}</small></td></#list></tr>
  </#list>
  </tbody>
</table></div>
</#if>
<div class="leads"><#list leads as lead><@figure lead/></#list></div>
<#list lines as line>
<p><b>${line[0]}:</b> ${line[1]}</p>
</#list>
<#list warnings>
<section id="warnings"><b>Cautions</b>
<ul><#items as warning><li>${warning}</li></#items></ul>
</section>
</#list>
</header>
<div class="chapters">
<nav><a href="#summary">Summary</a><#list chapters as chapter><a href="#chapter-${chapter?counter}">${chapter.title}</a></#list></nav>
<main>
<#list chapters as chapter>
<section id="chapter-${chapter?counter}">
<h2>${chapter.title}</h2>
<#list chapter.findings>
<ul class="findings"><#items as finding><li>${finding}</li></#items></ul>
</#list>
<@blocks chapter.blocks/>
<#if chapter.folded?has_content>
<details><summary><#if chapter.folded?last.listing??>Show the versions and the file<#else>More figures and tables (${chapter.folded?size})</#if></summary>
<@blocks chapter.folded/>
</details>
</#if>
<#list chapter.files>
<p class="files">Tables in SI units: <#items as file><a href="${file}.csv">${file}.csv</a><#sep>, </#items></p>
</#list>
</section>
</#list>
</main>
</div>
</body>
</html>
