def latest = downloads.values()*.entries.flatten().find { it.stable }

layout 'layouts/main.groovy', mainContent: contents {
    section(class: 'hero') {
        div {
            h1 escape(globals.headline)
            p class: 'lead', escape(globals.tagline)
            p(class: 'actions') {
                a class: 'button primary', href: 'download.html', "Download ${ escape(latest?.name ?: '') }"
                a class: 'button', href: 'learn.html', 'Read the guide'
            }
        }
        include unescaped: 'html/terminal.html'
    }
    div(class: 'cards') {
        features.each { name, feature ->
            section {
                img src: escape(feature.icon), alt: '', width: 32, height: 32
                h2 escape(name)
                p escape(feature.summary)
            }
        }
    }
    h2 'Coming up'
    include template: 'includes/events.groovy'
}
