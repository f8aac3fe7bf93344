layout 'layouts/main.groovy', pageTitle: 'Events', mainContent: contents {
    h1 'Events'
    div(class: 'cards') {
        events.each { name, event ->
            article {
                h2 { a href: escape(event.url), escape(name) }
                p class: 'quiet', escape("$event.date · $event.location")
            }
        }
    }
}
