layout 'layouts/main.groovy', pageTitle: 'Events', mainContent: contents {
    h1 'Events'
    p class: 'lead', 'Where users and makers meet.'
    include template: 'includes/events.groovy'
}
