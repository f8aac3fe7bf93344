layout 'layouts/main.groovy', pageTitle: text.frontMatter.title, mainContent: contents {
    article(class: 'prose') {
        h1 escape(text.frontMatter.title)
        yieldUnescaped text.render()
    }
}
