layout 'layouts/main.groovy', mainContent: contents {
    section(class: 'hero') {
        h1 escape(siteSpec.siteTitle)
        p class: 'lead', escape(globals.tagline)
        def latest = downloads.values()*.entries.flatten().find { it.stable }
        a class: 'button', href: 'download.html', "Download ${ escape(latest?.name) }"
    }
    div(class: 'cards') {
        features.each { name, feature ->
            section {
                h2 escape(name)
                p escape(feature.summary)
            }
        }
    }
}
