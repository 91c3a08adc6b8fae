Rails.application.routes.draw do
  resources :posts, except: %i[new create]
  resources :authors, only: %i[index show] do
    get "page/:page", action: :index, on: :collection
  end
  resource :search, only: :show

  get "assets/:name", to: "assets#show", constraints: { name: /[\w.-]+/ }
  post "fixtures", to: "fixtures#create"
  patch "fixtures/:id", to: "fixtures#update"
  delete "fixtures/:id", to: "fixtures#destroy"
end
