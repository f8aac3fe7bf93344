import site.Links

// Takes `pageTitle`, which the home page leaves out, and `mainContent`.
yieldUnescaped '<!DOCTYPE html>'
newLine()
html(lang: 'en') {
    head {
        meta charset: 'utf-8'
        meta name: 'viewport', content: 'width=device-width, initial-scale=1'
        title { yield pageTitle ? "$pageTitle · $siteSpec.siteTitle" : siteSpec.siteTitle }
        meta name: 'description', content: escape(globals.tagline)
        link rel: 'icon', href: urlBuilder.relative('favicon.svg')
        link rel: 'stylesheet', href: urlBuilder.relative('css/base.css')
        link rel: 'stylesheet', href: urlBuilder.relative('css/site.css')
    }
    body {
        a class: 'skip', href: '#content', 'Skip to the content'
        header {
            a(class: 'brand', href: urlBuilder.relative('index.html')) {
                img src: urlBuilder.relative('favicon.svg'), alt: '', width: 28, height: 28
                yield siteSpec.siteTitle
            }
            layout 'includes/menu.groovy', group: 'Main'
        }
        main(id: 'content') {
            mainContent()
        }
        footer {
            layout 'includes/menu.groovy', group: 'Elsewhere'
            a href: escape(Links.toEdit(globals.editUrl, "${ text ? 'texts' : 'pages' }/$sourcePath")), 'Edit this page'
        }
    }
}
